#pragma once

#include "ui/baroreflex/reflex_case.h"

class QWidget;

namespace sphygma::ui {

/// Writes what is open to a file that the user picks: its report, or its signals.
class StudyFiles : public QObject {
    Q_OBJECT

public:
    StudyFiles(QWidget& parent, JobPool& pool, Desk& desk, ReflexCase& open);

    void askForReport();
    /// Of a study.
    void askForSignals();

private:
    using Writing = std::function<Result<void>()>;

    void ask(const QString& title, const QString& filter, const QString& ending,
             void (StudyFiles::*write)(const QString& file));
    void writeReport(const QString& file);
    void writeSignals(const QString& file);
    /// `prepare` runs on the records' thread, and what it gives on the pool.
    void prepareAndWrite(const QString& file, const std::function<Writing(records::Records&)>& prepare);
    void write(const QString& file, const Result<Writing>& writing);

    QWidget& m_parent;
    JobPool& m_pool;
    Desk& m_desk;
    ReflexCase& m_case;
};

} // namespace sphygma::ui
