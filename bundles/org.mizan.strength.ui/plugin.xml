<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.mizan.ui.drawingPages">
    <page modelType="beam" newLabel="%new.beam" template="templates/beam.mizan"
          class="org.mizan.strength.ui.internal.MemberPage"/>
    <page modelType="bar" newLabel="%new.bar" template="templates/bar.mizan"
          class="org.mizan.strength.ui.internal.MemberPage"/>
    <page modelType="shaft" newLabel="%new.shaft" template="templates/shaft.mizan"
          class="org.mizan.strength.ui.internal.MemberPage"/>
  </extension>
</plugin>
