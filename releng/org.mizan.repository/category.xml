<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.mizan.feature">
    <category name="mizan"/>
  </feature>
  <category-def name="mizan" label="Mizan"/>
</site>
