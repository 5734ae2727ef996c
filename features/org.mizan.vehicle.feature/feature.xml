<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.mizan.vehicle.feature" label="Vehicles" version="0.1.0.qualifier" provider-name="Mizan">
  <description>Axle loads, traction and braking of two-axle vehicles.</description>

  <plugin id="org.mizan.vehicle" version="0.0.0"/>
</feature>
