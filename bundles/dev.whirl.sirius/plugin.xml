<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="dev.whirl.sirius" name="Whirl" class="dev.whirl.sirius.Activator"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="rotor" class="dev.whirl.sirius.DiagramResource$Factory"/>
  </extension>
  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:whirl:rotor:1" class="dev.whirl.sirius.ItemProviders"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider
          org.eclipse.emf.edit.provider.IStructuredItemContentProvider org.eclipse.emf.edit.provider.ITreeItemContentProvider
          org.eclipse.emf.edit.provider.IItemLabelProvider org.eclipse.emf.edit.provider.IItemPropertySource"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="dev.whirl.sirius.EarlyStart"/>
  </extension>
</plugin>
