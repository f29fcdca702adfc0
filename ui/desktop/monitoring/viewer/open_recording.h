#pragma once

#include "app/workflows/session/job_slot.h"
#include "ui/desktop/monitoring/viewer/loan.h"
#include "ui/desktop/monitoring/viewer/timeline.h"

#include <QUndoStack>

#include <deque>

namespace sphygma::ui {

/// One recording under review: it is read and analysed on the pool, and each correction is analysed and saved.
class OpenRecording : public QObject {
    Q_OBJECT

public:
    explicit OpenRecording(JobPool& pool);

    /// With no file, a simulated recording. `rate` serves a table with no time column.
    void open(const QString& file, std::optional<Hertz> rate = std::nullopt);
    /// Its corrections go back to the lender.
    void borrow(const Loan& loan);
    /// Closes what is borrowed, and nothing else.
    void giveBack();
    const std::optional<Loan>& loan() const { return m_loan; }
    /// Looks for beats anew. The corrections stay.
    void chooseChannels(const beats::ChannelNames& names);
    void cancel();

    void editMark(std::size_t channel, std::optional<Seconds> from, std::optional<Seconds> to, bool loose);
    void exclude(Range time);
    void include(Range time);

    const QString& file() const { return m_file; }
    Timeline& timeline() { return m_timeline; }
    QUndoStack& history() { return m_history; }
    bool isLoading() const { return m_loading.busy(); }
    bool busy() const { return isLoading() || m_analysing.busy() || m_saving.busy(); }

signals:
    void loadingChanged();
    /// Another recording or other channels, or the beats after a correction.
    void analysed(bool anew);
    void loanEdited(const sphygma::beats::Edits& edits);
    void failed(const sphygma::Error& error);

private:
    class Change;
    struct Loaded;

    void forget();
    void search(const beats::ChannelNames& names, const Result<beats::Edits>& edits);
    void take(Result<Loaded> loaded);
    void change(beats::Edits edits);
    void apply(const beats::Edits& edits);
    void save();

    workflows::JobSlot m_loading;
    workflows::JobSlot m_analysing;
    workflows::JobSlot m_saving;
    Timeline m_timeline;
    QUndoStack m_history;
    QString m_file;
    std::optional<Loan> m_loan;
    beats::Edits m_edits;
    /// A file of corrections that could not be read is not written over.
    bool m_maySave = false;
    /// In order: one file is never written by two workers at once.
    std::deque<std::function<Result<void>()>> m_saves;
};

} // namespace sphygma::ui
