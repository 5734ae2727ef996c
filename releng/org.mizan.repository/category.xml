<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.mizan.feature">
    <category name="mizan"/>
  </feature>
  <feature id="org.mizan.planer.feature">
    <category name="mizan"/>
  </feature>
  <feature id="org.mizan.governor.feature">
    <category name="mizan"/>
  </feature>
  <feature id="org.mizan.brake.feature">
    <category name="mizan"/>
  </feature>
  <feature id="org.mizan.vehicle.feature">
    <category name="mizan"/>
  </feature>
  <category-def name="mizan" label="Mizan"/>
</site>
