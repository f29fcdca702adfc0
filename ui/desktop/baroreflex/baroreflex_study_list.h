#pragma once

#include "app/records/baroreflex/studies.h"
#include "ui/desktop/widgets/table_view.h"

#include <QFrame>

class QLabel;

namespace sphygma::ui {

template <typename Item>
class ItemTable;

/// A card that lists baroreflex studies, either the worklist or one patient's studies, and lets the user open one.
class BaroreflexStudyList : public QFrame {
    Q_OBJECT

public:
    enum class Kind : std::uint8_t { Worklist, PatientStudies };

    explicit BaroreflexStudyList(Kind kind);

    /// `emptyText` is shown instead of the table if there are no studies.
    void showStudies(std::vector<records::StudyEntry> studies, const QString& emptyText);
    const TableView& table() const;

signals:
    void opened(sphygma::records::StudyKey study, sphygma::records::PatientKey patient);

private:
    static ItemTable<records::StudyEntry>* makeTable(Kind kind);
    static QString formatShortStatus(const records::StudyEntry& entry);

    Kind m_kind;
    QLabel* m_title;
    QLabel* m_emptyLabel;
    ItemTable<records::StudyEntry>* m_table;
};

} // namespace sphygma::ui
