<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.mizan.core.modelTypes">
    <modelType id="lever" class="org.mizan.cli.lever.Lever"/>
  </extension>
  <extension point="org.mizan.core.analyses">
    <analysis modelType="lever" class="org.mizan.cli.lever.Lever"/>
  </extension>
</fragment>
