<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.mizan.core.analyses">
    <analysis modelType="*" class="org.mizan.study.internal.StudyAnalysis" order="9000"/>
  </extension>
  <extension point="org.mizan.core.examples">
    <example id="counterweight-study" title="%example.counterweight-study" topic="%topic"
             file="examples/counterweight-study.mizan" order="790"/>
    <example id="lightest-beam" title="%example.lightest-beam" topic="%topic"
             file="examples/lightest-beam.mizan" order="790"/>
  </extension>
</plugin>
