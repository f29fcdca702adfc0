#pragma once

#include "app/records/abpm/reviews.h"
#include "app/workflows/session/app_context.h"

#include <QCoreApplication>

class QWidget;

namespace sphygma::ui {

class FormDialog;
class ReviewCase;

/// Each opens a dialog and returns at once. It closes if the patient does.
class NightDialogs {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::NightDialogs)

public:
    using TakePlan = std::function<void(const trigger::Plan&)>;

    /// When the signal triggers, and how often.
    static void chooseRule(QWidget& parent, workflows::AppContext& app, const trigger::Plan& plan,
                           const TakePlan& take);
    /// The same, to be tried on a night that is over.
    static void tryRule(QWidget& parent, workflows::AppContext& app, const trigger::Plan& plan, const TakePlan& take);
    /// Of the open patient.
    static void chooseDay(QWidget& parent, workflows::AppContext& app, ReviewCase& open);

    static void editSleep(QWidget& parent, workflows::AppContext& app, ReviewCase& open);
    /// Or takes it back, if it is set aside.
    static void setAside(QWidget& parent, workflows::AppContext& app, ReviewCase& open,
                         const records::Reading& reading);
    static void endUnfinished(QWidget& parent, workflows::AppContext& app, ReviewCase& open);

    /// A sentence that names the patient and the period.
    static QString describe(const records::Review& review);

private:
    /// Gives what reads the fields.
    static std::function<trigger::Plan()> addRuleFields(FormDialog& dialog, const trigger::Plan& plan);
};

} // namespace sphygma::ui
