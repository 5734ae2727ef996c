<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.mizan.core.modelTypes">
    <modelType id="linkage" class="org.mizan.linkage.internal.LinkageType"/>
  </extension>
  <extension point="org.mizan.core.analyses">
    <analysis modelType="linkage" class="org.mizan.linkage.internal.StructureAnalysis" order="100"/>
    <analysis modelType="linkage" class="org.mizan.linkage.internal.LeverageAnalysis" order="300"/>
    <analysis modelType="linkage" class="org.mizan.linkage.internal.StrokeAnalysis" order="310"/>
  </extension>
</plugin>
