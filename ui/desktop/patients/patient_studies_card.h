#pragma once

#include "app/records/abpm/abpm_studies.h"
#include "app/records/baroreflex/studies.h"
#include "app/workflows/session/app_context.h"
#include "ui/desktop/widgets/item_table.h"

#include <QFrame>

#include <variant>

class QLabel;

namespace sphygma::ui {

/// Lists the current patient's baroreflex studies, ABPM studies and nights, newest first.
class PatientStudiesCard : public QFrame {
    Q_OBJECT

public:
    explicit PatientStudiesCard(workflows::AppContext& app);

signals:
    void baroreflexStudyRequested(sphygma::records::StudyKey study, sphygma::records::PatientKey patient);
    void abpmStudyRequested(const sphygma::records::AbpmScope& scope);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// A study of either kind, with the text of its line.
    struct Entry {
        QString key;
        QDateTime at;
        QString kind;
        TableCell status;
        std::variant<records::BaroreflexStudy, records::AbpmScope> study;
    };

    static std::vector<Entry> loadEntries(records::Records& records, records::PatientKey patient);
    void reload();
    void showEntries(std::vector<Entry> entries, const QString& emptyText);
    void openSelected();

    workflows::AppContext& m_app;
    workflows::DatabaseRequest m_request;
    ItemTable<Entry>* m_table;
    QLabel* m_emptyLabel;
};

} // namespace sphygma::ui
