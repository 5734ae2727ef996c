<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.mizan.core.analyses">
    <analysis modelType="linkage" class="org.mizan.sizing.internal.StrengthAnalysis" order="500"/>
  </extension>
  <extension point="org.mizan.core.examples">
    <example id="rod-whip" title="%example.rod-whip" topic="%topic.sizing"
             file="examples/rod-whip.mizan" order="450"/>
    <example id="whirling-bar" title="%example.whirling-bar" topic="%topic.sizing"
             file="examples/whirling-bar.mizan" order="450"/>
    <example id="four-bar-sizing" title="%example.four-bar-sizing" topic="%topic.sizing"
             file="examples/four-bar-sizing.mizan" order="450"/>
    <example id="wall-crane" title="%example.wall-crane" topic="%topic.sizing"
             file="examples/wall-crane.mizan" order="450"/>
  </extension>
</plugin>
