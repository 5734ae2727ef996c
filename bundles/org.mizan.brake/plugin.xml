<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.mizan.core.modelTypes">
    <modelType id="brake" class="org.mizan.brake.internal.BrakeType"/>
  </extension>
  <extension point="org.mizan.core.analyses">
    <analysis modelType="brake" class="org.mizan.brake.internal.BrakeAnalysis" order="100"/>
  </extension>
  <extension point="org.mizan.core.examples">
    <example id="block-brake" title="%example.block-brake" topic="%topic"
             file="examples/block-brake.mizan" order="820"/>
    <example id="long-shoe-brake" title="%example.long-shoe-brake" topic="%topic"
             file="examples/long-shoe-brake.mizan" order="820"/>
    <example id="double-shoe-brake" title="%example.double-shoe-brake" topic="%topic"
             file="examples/double-shoe-brake.mizan" order="820"/>
    <example id="internal-shoe-brake" title="%example.internal-shoe-brake" topic="%topic"
             file="examples/internal-shoe-brake.mizan" order="820"/>
    <example id="band-brake" title="%example.band-brake" topic="%topic"
             file="examples/band-brake.mizan" order="820"/>
    <example id="differential-band-brake" title="%example.differential-band-brake" topic="%topic"
             file="examples/differential-band-brake.mizan" order="820"/>
    <example id="band-and-block-brake" title="%example.band-and-block-brake" topic="%topic"
             file="examples/band-and-block-brake.mizan" order="820"/>
    <example id="disc-brake" title="%example.disc-brake" topic="%topic"
             file="examples/disc-brake.mizan" order="820"/>
  </extension>
</plugin>
