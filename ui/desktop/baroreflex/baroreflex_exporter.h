#pragma once

#include "ui/desktop/baroreflex/baroreflex_study_model.h"
#include "ui/desktop/common/report_saver.h"

class QWidget;

namespace sphygma::ui {

/// Exports the report or the signals of the open baroreflex study to a file that the user chooses.
class BaroreflexExporter : public QObject {
    Q_OBJECT

public:
    BaroreflexExporter(QWidget& parent, workflows::AppContext& app, BaroreflexStudyModel& model);

    void saveReportAs();
    /// Requires a stored study, not an opened file.
    void saveSignalsAs();

private:
    void chooseFileAndWrite(const QString& title, const QString& filter, const QString& extension,
                            void (BaroreflexExporter::*write)(const QString& file));
    void writeReport(const QString& file);
    void writeSignals(const QString& file);

    QWidget& m_parent;
    ReportSaver m_saver;
    workflows::AppContext& m_app;
    BaroreflexStudyModel& m_model;
};

} // namespace sphygma::ui
