#pragma once

#include "app/records/baroreflex/studies.h"

#include <QFrame>

class QLabel;

namespace sphygma::ui {

template <typename Item>
class ItemTable;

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
    static ItemTable<records::StudyEntry>* makeTable(Kind kind);
    static QString briefStateOf(const records::StudyEntry& entry);

    Kind m_kind;
    QLabel* m_title;
    QLabel* m_none;
    ItemTable<records::StudyEntry>* m_table;
};

} // namespace sphygma::ui
