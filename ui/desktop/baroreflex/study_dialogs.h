#pragma once

#include "ui/desktop/baroreflex/reflex_case.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Each opens a dialog and returns at once. All but `addFile` are about what is `open`, and close if that does.
class StudyDialogs {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::StudyDialogs)

public:
    static void chooseOptions(QWidget& parent, ReflexCase& open);
    static void withdraw(QWidget& parent, workflows::AppContext& app, ReflexCase& open);
    /// To the open patient's record. The study is then opened.
    static void addFile(QWidget& parent, workflows::AppContext& app, ReflexCase& open, const QString& file);

    /// A sentence that names the patient and the study.
    static QString describe(const records::StudyReport& report);
};

} // namespace sphygma::ui
