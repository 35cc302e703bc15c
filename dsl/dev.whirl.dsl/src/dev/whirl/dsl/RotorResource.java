package dev.whirl.dsl;

import dev.whirl.dsl.syntax.SourceText;
import dev.whirl.model.Design;
import dev.whirl.model.RotorFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.Map;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;

/** A .rotor file as an EMF resource. It reads whichever encoding the file was saved in. */
public class RotorResource extends LazyLinkingResource {
    @Override
    protected Reader createReader(InputStream bytes) throws IOException {
        return new StringReader(SourceText.decode(bytes.readAllBytes()).text());
    }

    /** The model may be partial, and has no comments. Editors change the text. */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        throw new IOException("a .rotor file cannot be written from its model");
    }

    /** The model, which is partial if the text has syntax errors. */
    public Design design() {
        if (getContents().isEmpty()) {
            getContents().add(RotorFactory.eINSTANCE.createDesign());
        }
        return (Design) getContents().get(0);
    }

    public String text() {
        return getParseResult().getRootNode().getText();
    }
}
