<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.mizan.core.modelTypes">
    <modelType id="part" class="org.mizan.dynamics.internal.mass.PartType"/>
    <modelType id="rotor" class="org.mizan.dynamics.internal.balance.RotorType"/>
  </extension>
  <extension point="org.mizan.core.analyses">
    <analysis modelType="part" class="org.mizan.dynamics.internal.mass.PartAnalysis" order="100"/>
    <analysis modelType="rotor" class="org.mizan.dynamics.internal.balance.RotorAnalysis" order="100"/>
    <analysis modelType="linkage" class="org.mizan.dynamics.internal.mass.InertiaAnalysis" order="150"/>
    <analysis modelType="linkage" class="org.mizan.dynamics.internal.motion.SimulationAnalysis" order="200"/>
    <analysis modelType="linkage" class="org.mizan.dynamics.internal.mass.ShareAnalysis" order="250"/>
    <analysis modelType="linkage" class="org.mizan.dynamics.internal.cycle.CycleAnalysis" order="400"/>
    <analysis modelType="linkage" class="org.mizan.dynamics.internal.cycle.FlywheelAnalysis" order="410"/>
    <analysis modelType="linkage" class="org.mizan.dynamics.internal.balance.BalanceAnalysis" order="420"/>
  </extension>
</plugin>
