#pragma once

#include "app/workflows/session/app_context.h"

#include <QFrame>

class QLabel;
class QPlainTextEdit;

namespace sphygma::ui {

/// The physician's text in a report that is to be signed.
class FindingCard : public QFrame {
    Q_OBJECT

public:
    enum class Stage : std::uint8_t { Draft, Signed, Withdrawn };

    /// `name` is that of the text, and `stateName` that of the line below it.
    FindingCard(workflows::AppContext& app, const char* name, const char* stateName);

    void showFinding(const QString& text, Stage stage, const QString& state);

signals:
    void typed(const QString& text);
    /// The cursor has left it, so a draft should be saved.
    void left();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    workflows::AppContext& m_app;
    QPlainTextEdit* m_text;
    QLabel* m_state;
};

} // namespace sphygma::ui
