<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.mizan.core.analyses">
    <analysis modelType="linkage" class="org.mizan.statics.internal.ForceAnalysis" order="200"/>
    <analysis modelType="linkage" class="org.mizan.statics.internal.SweepAnalysis" order="200"/>
  </extension>
</plugin>
