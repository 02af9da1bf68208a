import { unlessRefused } from '../../api/api-error';
import type { AppUrl } from '../../api/install';
import { useOrder } from '../order-context';
import { backOff } from '../session/poll-interval';
import { usePoll } from './use-poll';

interface Delivery {
  urls: AppUrl[];
  dashboardUrl: string | undefined;
}

const isSettled = ({ status }: AppUrl): boolean => status === 'active' || status === 'failed';

/** The app's addresses, read again until each has settled. The install is an extra: the draft alone will do. */
export function useDelivery(): Delivery {
  const { services, tracker, draft } = useOrder();

  async function read(): Promise<Delivery> {
    const installId = draft.delivery?.install_id;
    const install = installId ? await unlessRefused(services.api.getInstall(installId)) : undefined;
    const urls = install?.urls.length ? install.urls : ((await tracker.refresh()).delivery?.urls ?? []);
    return { urls, dashboardUrl: install?.html_url };
  }

  const { data } = usePoll(['delivery', draft.id], read, (latest, waited) =>
    latest?.urls.every(isSettled) ? false : backOff(waited),
  );
  return data ?? { urls: draft.delivery?.urls ?? [], dashboardUrl: undefined };
}
