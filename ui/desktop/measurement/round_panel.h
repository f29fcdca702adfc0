#pragma once

#include "app/records/readings/chart.h"
#include "ui/desktop/widgets/choice.h"
#include "ui/presentation/text/round_wording.h"

#include <QFrame>

class QLabel;
class QPushButton;
class QSpinBox;

namespace sphygma::ui {

/// How the open patient is to be measured; during a procedure, what to do next; and a line on what came of it.
class RoundPanel : public QFrame {
    Q_OBJECT

public:
    RoundPanel();

    /// One reading, on the usual arm, with the cuff that fits.
    void resetFor(const records::Chart& chart);
    void chooseCuff(std::optional<clinical::CuffSize> cuff) { m_cuff->choose(cuff); }
    clinical::ProcedurePlan plan(clinical::Scheme scheme) const;
    std::optional<clinical::CuffSize> cuff() const { return m_cuff->chosen(); }

    enum class Choices : std::uint8_t { Hidden, Fixed, Open };
    struct Remark {
        QString text;
        const char* look = "muted";
        /// A button beside it, if it has a text.
        QString offer = QStringLiteral("");
        std::function<void()> accept = nullptr;
    };
    void showChoices(Choices choices, const Remark& remark);
    void showGuidance(const Guidance& guidance);

signals:
    void choiceChanged();
    void typeInRequested();
    void endRequested();

private:
    void makeChoices();
    void makeGuide();
    void fitChoices();

    QWidget* m_choices;
    Choice<clinical::Procedure>* m_procedure;
    Choice<clinical::Arm>* m_arm;
    Choice<clinical::Posture>* m_posture;
    Choice<clinical::CuffSize>* m_cuff;
    QSpinBox* m_minutes;

    QWidget* m_guide;
    QLabel* m_countdown;
    QLabel* m_step;
    QLabel* m_instruction;

    QLabel* m_remark;
    QPushButton* m_offer;
    std::function<void()> m_accept;
};

} // namespace sphygma::ui
