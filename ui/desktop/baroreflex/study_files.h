#pragma once

#include "ui/desktop/baroreflex/reflex_case.h"
#include "ui/desktop/common/report_saver.h"

class QWidget;

namespace sphygma::ui {

/// Writes what is open to a file that the user picks: its report, or its signals.
class StudyFiles : public QObject {
    Q_OBJECT

public:
    StudyFiles(QWidget& parent, workflows::AppContext& app, ReflexCase& open);

    void askForReport();
    /// Of a study.
    void askForSignals();

private:
    void ask(const QString& title, const QString& filter, const QString& ending,
             void (StudyFiles::*write)(const QString& file));
    void writeReport(const QString& file);
    void writeSignals(const QString& file);

    QWidget& m_parent;
    ReportSaver m_saver;
    workflows::AppContext& m_app;
    ReflexCase& m_case;
};

} // namespace sphygma::ui
