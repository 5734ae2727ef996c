<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="modelTypes" name="%point.modelTypes" schema="schema/modelTypes.exsd"/>
  <extension-point id="analyses" name="%point.analyses" schema="schema/analyses.exsd"/>
  <extension-point id="examples" name="%point.examples" schema="schema/examples.exsd"/>
  <extension-point id="reportFormats" name="%point.reportFormats" schema="schema/reportFormats.exsd"/>
</plugin>
