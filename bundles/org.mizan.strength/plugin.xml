<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.mizan.core.modelTypes">
    <modelType id="beam" class="org.mizan.strength.results.MemberType$Beam"/>
    <modelType id="bar" class="org.mizan.strength.results.MemberType$Bar"/>
    <modelType id="shaft" class="org.mizan.strength.results.MemberType$Shaft"/>
    <modelType id="section" class="org.mizan.strength.parts.SectionType"/>
    <modelType id="column" class="org.mizan.strength.parts.ColumnType"/>
    <modelType id="fastener" class="org.mizan.strength.parts.FastenerType"/>
    <modelType id="tensile-test" class="org.mizan.strength.parts.TensileType"/>
  </extension>
  <extension point="org.mizan.core.analyses">
    <analysis modelType="beam" class="org.mizan.strength.design.DesignAnalysis" order="100"/>
    <analysis modelType="bar" class="org.mizan.strength.design.DesignAnalysis" order="100"/>
    <analysis modelType="shaft" class="org.mizan.strength.design.DesignAnalysis" order="100"/>
    <analysis modelType="section" class="org.mizan.strength.design.DesignAnalysis" order="100"/>
    <analysis modelType="column" class="org.mizan.strength.design.DesignAnalysis" order="100"/>
    <analysis modelType="fastener" class="org.mizan.strength.design.DesignAnalysis" order="100"/>
    <analysis modelType="tensile-test" class="org.mizan.strength.design.DesignAnalysis" order="100"/>
  </extension>
  <extension point="org.mizan.core.examples">
    <example id="beam-point-load" title="%example.beam-point-load" topic="%topic.bending"
             file="examples/beam-point-load.mizan" order="500"/>
    <example id="beam-stress" title="%example.beam-stress" topic="%topic.bending"
             file="examples/beam-stress.mizan" order="500"/>
    <example id="beam-sizing" title="%example.beam-sizing" topic="%topic.bending"
             file="examples/beam-sizing.mizan" order="500"/>
    <example id="beam-standard-section" title="%example.beam-standard-section" topic="%topic.bending"
             file="examples/beam-standard-section.mizan" order="500"/>
    <example id="beam-greatest-load" title="%example.beam-greatest-load" topic="%topic.bending"
             file="examples/beam-greatest-load.mizan" order="500"/>
    <example id="beam-hinged" title="%example.beam-hinged" topic="%topic.bending"
             file="examples/beam-hinged.mizan" order="500"/>
    <example id="beam-propped" title="%example.beam-propped" topic="%topic.bending"
             file="examples/beam-propped.mizan" order="500"/>
    <example id="beam-continuous" title="%example.beam-continuous" topic="%topic.bending"
             file="examples/beam-continuous.mizan" order="500"/>
    <example id="internal-forces" title="%example.internal-forces" topic="%topic.simple"
             file="examples/internal-forces.mizan" order="500"/>
    <example id="bar-tension" title="%example.bar-tension" topic="%topic.simple"
             file="examples/bar-tension.mizan" order="500"/>
    <example id="bar-compression" title="%example.bar-compression" topic="%topic.simple"
             file="examples/bar-compression.mizan" order="500"/>
    <example id="bar-fixed-ends" title="%example.bar-fixed-ends" topic="%topic.simple"
             file="examples/bar-fixed-ends.mizan" order="500"/>
    <example id="tensile-test" title="%example.tensile-test" topic="%topic.simple"
             file="examples/tensile-test.mizan" order="500"/>
    <example id="column-euler" title="%example.column-euler" topic="%topic.simple"
             file="examples/column-euler.mizan" order="500"/>
    <example id="column-johnson" title="%example.column-johnson" topic="%topic.simple"
             file="examples/column-johnson.mizan" order="500"/>
    <example id="clevis-pin" title="%example.clevis-pin" topic="%topic.simple"
             file="examples/clevis-pin.mizan" order="500"/>
    <example id="rivets" title="%example.rivets" topic="%topic.simple"
             file="examples/rivets.mizan" order="500"/>
    <example id="key" title="%example.key" topic="%topic.simple"
             file="examples/key.mizan" order="500"/>
    <example id="thread" title="%example.thread" topic="%topic.simple"
             file="examples/thread.mizan" order="500"/>
    <example id="shaft-twist" title="%example.shaft-twist" topic="%topic.torsion"
             file="examples/shaft-twist.mizan" order="500"/>
    <example id="shaft-power" title="%example.shaft-power" topic="%topic.torsion"
             file="examples/shaft-power.mizan" order="500"/>
    <example id="shaft-fixed-ends" title="%example.shaft-fixed-ends" topic="%topic.torsion"
             file="examples/shaft-fixed-ends.mizan" order="500"/>
    <example id="shaft-combined" title="%example.shaft-combined" topic="%topic.torsion"
             file="examples/shaft-combined.mizan" order="500"/>
    <example id="section-rectangle" title="%example.section-rectangle" topic="%topic.sections"
             file="examples/section-rectangle.mizan" order="500"/>
    <example id="section-tube" title="%example.section-tube" topic="%topic.sections"
             file="examples/section-tube.mizan" order="500"/>
    <example id="section-z" title="%example.section-z" topic="%topic.sections"
             file="examples/section-z.mizan" order="500"/>
    <example id="section-composite" title="%example.section-composite" topic="%topic.sections"
             file="examples/section-composite.mizan" order="500"/>
  </extension>
</plugin>
