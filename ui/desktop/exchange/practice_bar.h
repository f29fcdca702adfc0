#pragma once

#include "app/exchange/gdt/folder.h"
#include "ui/desktop/desk/job_slot.h"
#include "ui/desktop/widgets/bar.h"

namespace sphygma::ui {

class Desk;
class LocalSettings;

/// Watches the GDT folder, opens the patient whom the practice system calls up, and offers to answer.
class PracticeBar : public Bar {
    Q_OBJECT

public:
    PracticeBar(JobPool& pool, Desk& desk, LocalSettings& settings);

    /// For the open patient.
    void askToAnswer(const records::Period& period);

private:
    void look();
    void takeLetters(const std::vector<exchange::gdt::Letter>& letters);
    void takeCall(const exchange::gdt::Call& call);
    /// Once. False if it has been said.
    bool complain(const Error& error);
    bool isCalledPatientOpen() const;
    void follow();

    JobPool& m_pool;
    Desk& m_desk;
    LocalSettings& m_settings;
    JobSlot m_looking;
    Seconds m_lookedAt = -1;
    std::vector<exchange::gdt::Letter> m_seen;
    std::optional<exchange::gdt::Call> m_call;
    QString m_complaint;
    bool m_receiving = false;
};

} // namespace sphygma::ui
