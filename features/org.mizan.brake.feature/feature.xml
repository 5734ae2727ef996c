<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.mizan.brake.feature" label="Brakes" version="0.1.0.qualifier" provider-name="Mizan">
  <description>Block, shoe, band and disc brakes.</description>

  <plugin id="org.mizan.brake" version="0.0.0"/>
</feature>
