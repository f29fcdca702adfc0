#pragma once

#include "app/records/baroreflex/studies.h"

#include <QFrame>

class QLabel;

namespace sphygma::ui {

class TextTable;

/// A card of studies, of which one can be opened.
class StudyList : public QFrame {
    Q_OBJECT

public:
    enum class Kind : std::uint8_t { Worklist, OfPatient };

    explicit StudyList(Kind kind);

    /// `none` stands in the place of an empty list.
    void showStudies(std::vector<records::StudyEntry> studies, const QString& none);

signals:
    void opened(sphygma::records::StudyKey study, sphygma::records::PatientKey patient);

private:
    static QString briefStateOf(const records::StudyEntry& entry);

    Kind m_kind;
    QLabel* m_title;
    QLabel* m_none;
    TextTable* m_table;
    std::vector<records::StudyEntry> m_studies;
};

} // namespace sphygma::ui
