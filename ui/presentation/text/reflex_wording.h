#pragma once

#include "app/records/baroreflex/study_reports.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// One index, as it heads the page and the report.
struct IndexWords {
    QString caption;
    /// With its unit. Empty if there is none; the lines then say why.
    QString value;
    QStringList lines;
    /// What it can be held against.
    QString note;
};

struct NamedFigure {
    QString name;
    QString value;
};

/// An assessment of the baroreflex, in the user's language. The window, the report and the command line all use it.
class ReflexWording {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ReflexWording)

public:
    /// The main index, and then that in ms/mmHg if there is one.
    static std::vector<IndexWords> indicesOf(const baroreflex::Assessment& found,
                                             std::span<const records::Visit> earlier);
    static QString indexOf(const baroreflex::Response& response);

    static std::vector<NamedFigure> variabilityOf(const baroreflex::Assessment& found);
    /// The curve's slope and spectrum, and the methods that need pressure.
    static std::vector<NamedFigure> otherMeasuresOf(const baroreflex::Assessment& found);

    /// `study` is null for a file.
    static QString circumstancesOf(const baroreflex::Assessment& found, const records::Study* study);
    static QString qualityOf(const baroreflex::Assessment& found);
    static QString parametersOf(const baroreflex::Assessment& found);
    static QString methodsOf(const baroreflex::Assessment& found);

    static QString stateOf(const records::Study& study, int version,
                           const std::optional<records::Signature>& signature);

    static QString of(baroreflex::AnchorSource source);
    static QString of(baroreflex::Direction direction);
    static QString of(baroreflex::RowPairing pairing);
    static QString of(baroreflex::TransitPoint point);
    static QString of(baroreflex::Sides sides);

private:
    static QString anchorDescription(baroreflex::AnchorSource source, bool rise);
    static QString cutOffNote(baroreflex::AnchorSource source);
    static QString usableOf(const baroreflex::Tachogram& beats);
    static QString intervalOf(const baroreflex::Estimate& estimate, const QString& unit);
    static QString chanceOf(const baroreflex::Response& response);
    static QString changeOf(const baroreflex::Response& response, const records::Visit& last);
    static void addCutOff(IndexWords& words, const baroreflex::Estimate& msPerMmHg,
                          const baroreflex::Assessment& found);
    static QString withUnit(std::optional<double> value, int decimals, const QString& unit);
};

} // namespace sphygma::ui
