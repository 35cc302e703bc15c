package dev.whirl.ui.editor;

import dev.whirl.dsl.ide.Outline;
import java.util.List;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeNode;
import org.eclipse.jface.viewers.TreeNodeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The statements as a tree. */
final class OutlinePage extends ContentOutlinePage {
    private final RotorEditor editor;
    private final Runnable update = this::update;
    private List<Outline> shown = List.of();

    OutlinePage(RotorEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setContentProvider(new TreeNodeContentProvider());
        tree.setLabelProvider(
                LabelProvider.createTextProvider(node -> entry(node).label()));
        tree.setAutoExpandLevel(AbstractTreeViewer.ALL_LEVELS);
        tree.getTree().addListener(SWT.Selection, event -> {
            if (event.item != null) {
                editor.select(entry(event.item.getData()).nameSpan());
            }
        });
        editor.follow(update);
        update();
    }

    private static Outline entry(Object node) {
        return (Outline) ((TreeNode) node).getValue();
    }

    private void update() {
        List<Outline> entries = Outline.of(editor.design());
        if (!entries.equals(shown)) {
            shown = entries;
            getTreeViewer().setInput(nodes(entries));
        }
    }

    private static TreeNode[] nodes(List<Outline> entries) {
        return entries.stream()
                .map(entry -> {
                    TreeNode node = new TreeNode(entry);
                    node.setChildren(nodes(entry.children()));
                    return node;
                })
                .toArray(TreeNode[]::new);
    }

    @Override
    public void dispose() {
        editor.unfollow(update);
        super.dispose();
    }
}
