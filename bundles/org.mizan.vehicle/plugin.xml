<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.mizan.core.modelTypes">
    <modelType id="vehicle" class="org.mizan.vehicle.internal.VehicleType"/>
  </extension>
  <extension point="org.mizan.core.analyses">
    <analysis modelType="vehicle" class="org.mizan.vehicle.internal.VehicleAnalysis" order="100"/>
  </extension>
  <extension point="org.mizan.core.examples">
    <example id="car" title="%example.car" topic="%topic"
             file="examples/car.mizan" order="830"/>
    <example id="van-on-a-hill" title="%example.van-on-a-hill" topic="%topic"
             file="examples/van-on-a-hill.mizan" order="830"/>
    <example id="wheel-lift" title="%example.wheel-lift" topic="%topic"
             file="examples/wheel-lift.mizan" order="830"/>
  </extension>
</plugin>
