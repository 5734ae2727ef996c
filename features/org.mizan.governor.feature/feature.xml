<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.mizan.governor.feature" label="Governors" version="0.1.0.qualifier" provider-name="Mizan">
  <description>Centrifugal governors: fly-ball, Watt, Porter, Proell and Hartnell.</description>

  <plugin id="org.mizan.governor" version="0.0.0"/>
</feature>
