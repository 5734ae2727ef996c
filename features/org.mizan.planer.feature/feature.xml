<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.mizan.planer.feature" label="Planers" version="0.1.0.qualifier" provider-name="Mizan">
  <description>Quick-return drives of planers and shapers.</description>

  <plugin id="org.mizan.planer" version="0.0.0"/>
</feature>
