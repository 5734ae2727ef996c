<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.mizan.core.modelTypes">
    <modelType id="planer" class="org.mizan.planer.internal.PlanerType"/>
  </extension>
  <extension point="org.mizan.core.analyses">
    <analysis modelType="planer" class="org.mizan.planer.internal.PlanerAnalysis" order="100"/>
  </extension>
  <extension point="org.mizan.core.examples">
    <example id="shaper" title="%example.shaper" topic="%topic"
             file="examples/shaper.mizan" order="800"/>
    <example id="geared-shaper" title="%example.geared-shaper" topic="%topic"
             file="examples/geared-shaper.mizan" order="800"/>
    <example id="whitworth-slotter" title="%example.whitworth-slotter" topic="%topic"
             file="examples/whitworth-slotter.mizan" order="800"/>
  </extension>
</plugin>
