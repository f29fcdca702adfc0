#include "app/exchange/sending/attempt.h"

#include "app/exchange/sending/courier.h"

#include <QEventLoop>

namespace sphygma::exchange {

Result<Tally> emptyTray(records::Records& records, const Tray& tray, const Route& route)
{
    using records::must;
    return records::attempt([&] {
        Tally tally;
        const auto before = must(waitingReadings(records, tray));
        Courier courier(route);
        for (auto parcels = must(waitingParcels(records, tray)); !parcels.empty() && !courier.hasGivenUp();
             parcels = must(waitingParcels(records, tray, parcels.back().key))) {
            QEventLoop loop;
            std::vector<Receipt> receipts;
            courier.deliver(parcels, [&](std::vector<Receipt> all) {
                receipts = std::move(all);
                loop.quit();
            });
            loop.exec();
            must(noteReceipts(records, tray, receipts));
            for (const Receipt& receipt : receipts)
                if (receipt.problem) tally.problem = receipt.problem;
        }
        const auto after = must(waitingReadings(records, tray));
        tally.queued = after.size();
        tally.delivered = static_cast<std::size_t>(
            std::ranges::count_if(before, [&after](auto key) { return !after.contains(key); }));
        return tally;
    });
}

} // namespace sphygma::exchange
