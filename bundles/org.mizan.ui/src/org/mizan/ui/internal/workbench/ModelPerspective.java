package org.mizan.ui.internal.workbench;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.mizan.ui.internal.report.WorkingView;
import org.mizan.ui.internal.study.ParametersView;
import org.mizan.ui.internal.study.StudyView;
import org.mizan.ui.internal.views.ChartView;
import org.mizan.ui.internal.views.OutlineView;
import org.mizan.ui.internal.views.ProblemsView;
import org.mizan.ui.internal.views.PropertiesView;
import org.mizan.ui.internal.views.ResultsView;

/** The editor, with results and properties beside it and charts and problems below. */
public final class ModelPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        IFolderLayout side = layout.createFolder("side", IPageLayout.RIGHT, 0.69f, editor);
        side.addView(ResultsView.ID);
        side.addView(WorkingView.ID);
        side.addView(OutlineView.ID);
        IFolderLayout form = layout.createFolder("form", IPageLayout.BOTTOM, 0.54f, "side");
        form.addView(PropertiesView.ID);
        form.addView(ParametersView.ID);
        layout.createPlaceholderFolder("study", IPageLayout.RIGHT, 0.52f, editor)
                .addPlaceholder(StudyView.ID);
        layout.createFolder("charts", IPageLayout.BOTTOM, 0.72f, editor).addView(ChartView.ID);
        layout.createFolder("problems", IPageLayout.RIGHT, 0.68f, "charts").addView(ProblemsView.ID);
        for (String view : List.of(
                ResultsView.ID,
                WorkingView.ID,
                OutlineView.ID,
                PropertiesView.ID,
                ParametersView.ID,
                ChartView.ID,
                ProblemsView.ID)) {
            layout.getViewLayout(view).setCloseable(false);
        }
    }
}
