import { choicesAt } from '@/lib/core/election/stored-ballot';
import { textToLines } from './ballot-lines';
import { type BundleFiles, trackersFile } from './manifest';
import { budgetsOf, readBallotFile, readManifest, textIn } from './read-bundle';
import { type TrackedBallot, trackedBallot } from './tracked-ballot';

export function findTracker(files: BundleFiles, tracker: string): TrackedBallot | null {
  const manifest = readManifest(files);
  const { settings } = manifest;
  for (const budget of budgetsOf(manifest)) {
    if (settings.separateTrackers) {
      const trackers = textToLines(textIn(files, trackersFile(budget.id)));
      if (trackers.includes(tracker)) return trackedBallot(settings, budget, []);
    } else {
      const { election, voterIds } = readBallotFile(files, budget.id);
      const at = voterIds!.indexOf(tracker);
      if (at >= 0) return trackedBallot(settings, budget, choicesAt(election, at));
    }
  }
  return null;
}
