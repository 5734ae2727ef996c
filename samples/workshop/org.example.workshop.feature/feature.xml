<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.example.workshop.feature" label="Workshop" version="1.0.0.qualifier" provider-name="Example">
  <description>Flat belts, and the bearing pressure on the pins of a linkage.</description>

  <plugin id="org.example.workshop" version="0.0.0"/>
</feature>
