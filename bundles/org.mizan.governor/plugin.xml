<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.mizan.core.modelTypes">
    <modelType id="governor" class="org.mizan.governor.internal.GovernorType"/>
  </extension>
  <extension point="org.mizan.core.analyses">
    <analysis modelType="governor" class="org.mizan.governor.internal.GovernorAnalysis" order="100"/>
  </extension>
  <extension point="org.mizan.core.examples">
    <example id="fly-ball-governor" title="%example.fly-ball-governor" topic="%topic"
             file="examples/fly-ball-governor.mizan" order="810"/>
    <example id="watt-governor" title="%example.watt-governor" topic="%topic"
             file="examples/watt-governor.mizan" order="810"/>
    <example id="porter-governor" title="%example.porter-governor" topic="%topic"
             file="examples/porter-governor.mizan" order="810"/>
    <example id="proell-governor" title="%example.proell-governor" topic="%topic"
             file="examples/proell-governor.mizan" order="810"/>
    <example id="hartnell-governor" title="%example.hartnell-governor" topic="%topic"
             file="examples/hartnell-governor.mizan" order="810"/>
    <example id="governor-spring" title="%example.governor-spring" topic="%topic"
             file="examples/governor-spring.mizan" order="810"/>
    <example id="governor-study" title="%example.governor-study" topic="%topic"
             file="examples/governor-study.mizan" order="810"/>
  </extension>
</plugin>
