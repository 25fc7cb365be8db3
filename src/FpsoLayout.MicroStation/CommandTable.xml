<?xml version="1.0" encoding="utf-8"?>
<KeyinTree xmlns="http://www.bentley.com/schemas/1.0/MicroStation/AddIn/KeyinTree.xsd">
  <RootKeyinTable ID="root">
    <Keyword CommandWord="FPSO" SubtableRef="fpso" CommandClass="MacroCommand">
      <Options Required="true" />
    </Keyword>
  </RootKeyinTable>
  <SubKeyinTables>
    <KeyinTable ID="fpso">
      <Keyword CommandWord="CANCEL" />
      <Keyword CommandWord="CHECK" />
      <Keyword CommandWord="CLEAR" />
      <Keyword CommandWord="DIAGNOSE" />
      <Keyword CommandWord="DIALOG" />
      <Keyword CommandWord="EXPORT" />
      <Keyword CommandWord="IMPORT" />
      <Keyword CommandWord="KEEP" />
      <Keyword CommandWord="OPTIMIZE" />
      <Keyword CommandWord="PLANS" />
      <Keyword CommandWord="RELEASE" />
      <Keyword CommandWord="REPORT" />
      <Keyword CommandWord="SETUP" />
      <Keyword CommandWord="UPDATE" />
    </KeyinTable>
  </SubKeyinTables>
  <KeyinHandlers>
    <KeyinHandler Keyin="FPSO CANCEL" Function="FpsoLayout.MicroStation.Commands.Keyins.Cancel" />
    <KeyinHandler Keyin="FPSO CHECK" Function="FpsoLayout.MicroStation.Commands.Keyins.Check" />
    <KeyinHandler Keyin="FPSO CLEAR" Function="FpsoLayout.MicroStation.Commands.Keyins.Clear" />
    <KeyinHandler Keyin="FPSO DIAGNOSE" Function="FpsoLayout.MicroStation.Commands.Keyins.Diagnose" />
    <KeyinHandler Keyin="FPSO DIALOG" Function="FpsoLayout.MicroStation.Commands.Keyins.Dialog" />
    <KeyinHandler Keyin="FPSO EXPORT" Function="FpsoLayout.MicroStation.Commands.Keyins.Export" />
    <KeyinHandler Keyin="FPSO IMPORT" Function="FpsoLayout.MicroStation.Commands.Keyins.Import" />
    <KeyinHandler Keyin="FPSO KEEP" Function="FpsoLayout.MicroStation.Commands.Keyins.Keep" />
    <KeyinHandler Keyin="FPSO OPTIMIZE" Function="FpsoLayout.MicroStation.Commands.Keyins.Optimize" />
    <KeyinHandler Keyin="FPSO PLANS" Function="FpsoLayout.MicroStation.Commands.Keyins.Plans" />
    <KeyinHandler Keyin="FPSO RELEASE" Function="FpsoLayout.MicroStation.Commands.Keyins.Release" />
    <KeyinHandler Keyin="FPSO REPORT" Function="FpsoLayout.MicroStation.Commands.Keyins.Report" />
    <KeyinHandler Keyin="FPSO SETUP" Function="FpsoLayout.MicroStation.Commands.Keyins.Setup" />
    <KeyinHandler Keyin="FPSO UPDATE" Function="FpsoLayout.MicroStation.Commands.Keyins.Update" />
  </KeyinHandlers>
</KeyinTree>
