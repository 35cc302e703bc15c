package dev.whirl.sirius;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.whirl.dsl.edit.Refusal;
import dev.whirl.dsl.edit.TextChange;
import dev.whirl.dsl.syntax.SourceText;
import dev.whirl.model.Design;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.jspecify.annotations.Nullable;

/**
 * A .rotor file for Sirius. Its model mirrors a text, which is kept in the model so that an undo takes back both.
 * Tools change the text, and only the text is ever saved.
 */
public final class DiagramResource extends ResourceImpl {
    /** For EMF's registry. */
    public static final class Factory implements Resource.Factory {
        @Override
        public Resource createResource(URI uri) {
            return new DiagramResource(uri);
        }
    }

    /** A text is remembered for as long as the model or an undo holds it. */
    private final Map<String, Snapshot> snapshots = Collections.synchronizedMap(new WeakHashMap<>());

    private SourceText encoding = new SourceText("", UTF_8, false);
    private @Nullable Snapshot lastGood;
    private boolean watched;

    DiagramResource(URI uri) {
        super(uri);
    }

    static Optional<DiagramResource> of(@Nullable EObject element) {
        return element != null && element.eResource() instanceof DiagramResource resource
                ? Optional.of(resource)
                : Optional.empty();
    }

    Design design() {
        return (Design) getContents().get(0);
    }

    @Nullable
    EditingDomain domain() {
        return getResourceSet() == null ? null : AdapterFactoryEditingDomain.getEditingDomainFor(design());
    }

    private Snapshot parse(String text) {
        URI file = CommonPlugin.resolve(getURI());
        return snapshots.computeIfAbsent(
                text, unused -> Snapshot.of(text, Path.of(file.isFile() ? file.toFileString() : "design.rotor")));
    }

    /** What the text says now. */
    Snapshot current() {
        return parse(design().getSource());
    }

    /** What the model shows: while the text has syntax errors, its last good state if there was one. */
    Snapshot shown() {
        return current().parsed().hasSyntaxErrors() && lastGood != null ? lastGood : current();
    }

    @Override
    protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        encoding = SourceText.decode(in.readAllBytes());
        snapshots.clear();
        Snapshot read = parse(encoding.text());
        if (!read.parsed().hasSyntaxErrors()) {
            lastGood = read;
        }
        Design design = Objects.requireNonNullElse(lastGood, read).copy();
        design.setSource(encoding.text());
        getContents().add(design);
        EditingDomain domain = domain();
        if (domain != null && !watched) {
            watched = true;
            Host.beforeEachCommit(domain, new Upkeep(this));
        }
    }

    /**
     * Changes the text, and the model with it.
     *
     * @throws Refusal if the text does not parse, before or after
     */
    void edit(List<TextChange> changes) {
        String text = TextChange.apply(design().getSource(), changes);
        if (current().parsed().hasSyntaxErrors()) {
            throw new Refusal("Mend the syntax errors in the text first.");
        }
        Snapshot changed = parse(text);
        if (changed.parsed().hasSyntaxErrors()) {
            throw new Refusal("That cannot be written here: " + changed.syntaxError());
        }
        design().setSource(text);
        restore();
    }

    /** Makes the model what the text says. */
    void restore() {
        Mirror.update(design(), shown().copy());
    }

    boolean mirrorsItsText() {
        Design expected = shown().copy();
        expected.setSource(design().getSource());
        return getContents().size() == 1 && EcoreUtil.equals(design(), expected);
    }

    /** The check comes before the file is opened, which would empty it. */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        bytes();
        super.save(options);
    }

    @Override
    protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        out.write(bytes());
        lastGood = current();
    }

    private byte[] bytes() throws IOException {
        if (getContents().isEmpty()
                || design().getSource() == null
                || current().parsed().hasSyntaxErrors()) {
            throw new IOException(getURI().lastSegment() + " is not saved, because its text does not parse");
        }
        if (!mirrorsItsText()) {
            throw new IOException(
                    getURI().lastSegment() + " is not saved, because its model was changed apart from its text");
        }
        String text = design().getSource();
        return encoding.charset().newEncoder().canEncode(text) ? encoding.encode(text) : text.getBytes(UTF_8);
    }

    @Override
    public String getURIFragment(EObject element) {
        return Mirror.path(element);
    }

    @Override
    public @Nullable EObject getEObject(String fragment) {
        return getContents().isEmpty() ? null : Mirror.find(design(), fragment);
    }
}
