#pragma once

#include "app/workflows/session/app_context.h"
#include "ui/desktop/baroreflex/baroreflex_study_model.h"

class QWidget;

namespace sphygma::ui {

/// Previews the report of the open baroreflex study, or saves its signals to a file that the user chooses.
class BaroreflexExporter : public QObject {
    Q_OBJECT

public:
    BaroreflexExporter(QWidget& parent, workflows::AppContext& app, BaroreflexStudyModel& model);

    void printReport();
    /// Requires a stored study, not an opened file.
    void saveSignalsAs();

private:
    QString suggestFileName() const;
    void writeSignals(const QString& file);

    QWidget& m_parent;
    workflows::AppContext& m_app;
    BaroreflexStudyModel& m_model;
};

} // namespace sphygma::ui
