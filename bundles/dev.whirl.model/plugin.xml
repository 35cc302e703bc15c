<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.0"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:whirl:rotor:1" class="dev.whirl.model.RotorPackage" genModel="model/Rotor.genmodel"/>
  </extension>
</plugin>
