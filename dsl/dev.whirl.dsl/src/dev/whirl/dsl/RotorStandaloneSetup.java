package dev.whirl.dsl;

import com.google.inject.Injector;
import dev.whirl.model.RotorPackage;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.IResourceServiceProvider;

/** Starts the language on a plain class path. */
public class RotorStandaloneSetup extends RotorStandaloneSetupGenerated {
    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        EPackage.Registry.INSTANCE.putIfAbsent(RotorPackage.eNS_URI, RotorPackage.eINSTANCE);
        return super.createInjectorAndDoEMFRegistration();
    }

    @Override
    public void register(Injector injector) {
        // The diagrams register a resource of their own, which must stay.
        Resource.Factory.Registry.INSTANCE
                .getExtensionToFactoryMap()
                .putIfAbsent("rotor", injector.getInstance(IResourceFactory.class));
        IResourceServiceProvider.Registry.INSTANCE
                .getExtensionToFactoryMap()
                .put("rotor", injector.getInstance(IResourceServiceProvider.class));
    }
}
