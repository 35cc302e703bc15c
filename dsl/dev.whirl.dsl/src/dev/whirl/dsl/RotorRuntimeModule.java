package dev.whirl.dsl;

import dev.whirl.dsl.parser.antlr.HintedParser;
import dev.whirl.dsl.scoping.RotorScopeProvider;
import dev.whirl.dsl.syntax.RotorValueConverters;
import dev.whirl.dsl.syntax.SyntaxMessages;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;

/** The services of the language. */
public class RotorRuntimeModule extends AbstractRotorRuntimeModule {
    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return RotorScopeProvider.class;
    }

    @Override
    public Class<? extends IParser> bindIParser() {
        return HintedParser.class;
    }

    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return RotorResource.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return RotorValueConverters.class;
    }

    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return SyntaxMessages.class;
    }
}
