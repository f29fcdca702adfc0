#pragma once

#include "app/records/abpm/review_figures.h"
#include "ui/presentation/text/reflex_wording.h"
#include "ui/presentation/text/word_table.h"

namespace sphygma::ui {

/// One of the numbers that head a review.
struct KeyFigure {
    QString caption;
    /// A dash if there is none.
    QString value;
    QString remark;
    std::optional<clinical::Severity> severity = std::nullopt;
};

/// The review of a night or a day, in the user's language. The window, the PDF and the command line all use it.
class ReviewWording {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ReviewWording)

public:
    /// Both must outlive it.
    ReviewWording(const records::Review& review, const records::ReviewFigures& figures)
        : m_review(review), m_figures(figures)
    {}

    QString title() const;
    QString circumstances() const;
    /// Four of them.
    std::vector<KeyFigure> keyFigures() const;
    QString validity() const;
    /// A night alone cannot be a valid day, and that is no fault of it.
    bool isValidityAConcern() const;
    /// Gaps, corrections and all else that a reader must know.
    QStringList cautions() const;

    WordTable periods() const;
    /// Empty if nothing was triggered.
    WordTable groups() const;
    WordTable readings() const;
    /// Those that the readings give.
    std::vector<NamedFigure> indices() const;
    std::vector<NamedFigure> methods() const;
    /// The rule that this review was scored by.
    QString desaturationRule() const;

    static QString of(const records::Scope& scope);

private:
    static QString dayPartName(clinical::DayPart part);
    static QString dippingName(clinical::Dipping dipping);

    bool isNightAlone() const { return m_review.night && !m_figures.ambulatory.day; }
    KeyFigure meanOf(const QString& caption, const std::optional<clinical::PeriodFigures>& period) const;
    KeyFigure dip() const;
    QString sleep() const;
    QString marksOf(std::size_t index) const;

    const records::Review& m_review;
    const records::ReviewFigures& m_figures;
};

} // namespace sphygma::ui
