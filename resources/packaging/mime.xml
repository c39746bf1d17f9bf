<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="chemical/x-wln">
    <comment>Wiswesser Line Notation</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.wln"/>
  </mime-type>
  <mime-type type="chemical/x-mdl-molfile">
    <comment>MDL molfile</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.mol"/>
  </mime-type>
  <mime-type type="chemical/x-mdl-sdfile">
    <comment>MDL structure-data file</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.sdf"/>
    <glob pattern="*.sd"/>
  </mime-type>
  <mime-type type="chemical/x-daylight-smiles">
    <comment>SMILES</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.smiles"/>
    <glob pattern="*.smi"/>
  </mime-type>
  <mime-type type="chemical/x-inchi">
    <comment>InChI</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.inchi"/>
  </mime-type>
  <mime-type type="chemical/x-cdxml">
    <comment>ChemDraw XML document</comment>
    <sub-class-of type="application/xml"/>
    <alias type="application/vnd.chemdraw+xml"/>
    <glob pattern="*.cdxml"/>
  </mime-type>
  <mime-type type="chemical/x-cdx">
    <comment>ChemDraw document</comment>
    <magic priority="60">
      <match type="string" offset="0" value="VjCD0100"/>
    </magic>
    <glob pattern="*.cdx"/>
  </mime-type>
  <mime-type type="chemical/x-indigo-ket">
    <comment>Ketcher document</comment>
    <sub-class-of type="application/json"/>
    <glob pattern="*.ket"/>
  </mime-type>
  <mime-type type="chemical/x-mdl-rxnfile">
    <comment>MDL reaction file</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.rxn"/>
  </mime-type>
  <mime-type type="chemical/x-daylight-reaction-smiles">
    <comment>Reaction SMILES</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.rsmi"/>
  </mime-type>
  <mime-type type="application/inkml+xml">
    <comment>InkML sketch</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.inkml"/>
  </mime-type>
</mime-info>
