#pragma once

#include "app/records/administration/audit.h"
#include "ui/desktop/common/print_preview.h"
#include "ui/desktop/widgets/item_table.h"

#include <QFrame>

namespace sphygma::ui {

/// Shows the newest entries of the audit trail to an administrator, who can filter and export it.
class AuditTrailCard : public QFrame {
    Q_OBJECT

public:
    explicit AuditTrailCard(workflows::AppContext& app);

    /// The card hides itself from other users.
    void load();
    /// Returns the entries that are displayed.
    Printable makePrintable() const;

private:
    void showEntries(Result<std::vector<records::AuditTrailEntry>> trail);
    void openFilterDialog();
    void promptForExportFile();

    workflows::AppContext& m_app;
    workflows::DatabaseRequest m_request;
    records::AuditFilter m_filter;
    QLabel* m_caption;
    QPushButton* m_showAll;
    ItemTable<records::AuditTrailEntry>* m_table;
};

} // namespace sphygma::ui
