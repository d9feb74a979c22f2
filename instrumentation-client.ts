// Next.js runs this in the browser before React takes over the page.
import { allowPageTranslation } from '@/components/site/page-translation';

allowPageTranslation();
