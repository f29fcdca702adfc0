#pragma once

#include "app/records/preferences.h"
#include "app/workflows/session/app_context.h"
#include "ui/desktop/widgets/choice.h"

#include <QFrame>

class QLineEdit;
class QPushButton;
class QSpinBox;

namespace sphygma::ui {

/// The scheme, the alert limits and the like, which hold for everybody who uses the database.
class PreferencesCard : public QFrame {
    Q_OBJECT

public:
    explicit PreferencesCard(workflows::AppContext& app);

private:
    static QString alertLabel(clinical::Limit limit);
    static QString paperName(records::Paper paper);
    QSpinBox* makeNumber(const char* name, const QString& prefix, int most) const;
    void chooseSignal();
    void showStored();
    void follow();
    records::Preferences typed() const;

    workflows::AppContext& m_app;
    Choice<clinical::Scheme>* m_scheme;
    Choice<records::Paper>* m_paper;
    QLineEdit* m_clinic;
    std::map<clinical::Limit, QSpinBox*> m_limits;
    QSpinBox* m_idle;
    QPushButton* m_signal;
    QPushButton* m_save;
};

} // namespace sphygma::ui
