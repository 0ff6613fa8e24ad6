<script setup lang="ts">
import { Briefcase, FileUp, FlaskConical } from '@lucide/vue';
import ActionButton from '../components/ActionButton.vue';
import JobStatus from '../components/JobStatus.vue';
import { go } from '../shell/navigation';
import { useJob } from '../shell/use-job';
import { importStudy, openPaperSample, openSample } from './actions';
import { usePortfolios } from './store';

const portfolios = usePortfolios();
const sample = useJob(openSample);
</script>

<template>
  <div class="welcome">
    <h2>Welcome to Ballast</h2>
    <p class="muted lead">
      See where your risk is, what to trade today, and whether the rule would have worked. Everything stays on
      this computer.
    </p>
    <div class="paths">
      <section v-if="portfolios.series.length">
        <Briefcase :size="20" aria-hidden="true" />
        <h3>Make a portfolio</h3>
        <p class="muted">Your prices are in. Say what you hold, what you want, and how often you trade.</p>
        <ActionButton type="primary" @click="go('portfolios', { create: [] })">New portfolio</ActionButton>
      </section>
      <section v-else>
        <FileUp :size="20" aria-hidden="true" />
        <h3>Start from your prices</h3>
        <p class="muted">
          CSV or Excel files from your broker or data vendor: one wide file, or one for each asset.
        </p>
        <ActionButton type="primary" @click="go('data', 'import')">Import prices</ActionButton>
      </section>
      <section>
        <FlaskConical :size="20" aria-hidden="true" />
        <h3>Look around first</h3>
        <p class="muted">
          Ten asset classes over 25 years, with holdings and a ledger. The prices are synthetic, not market
          history.
        </p>
        <ActionButton :loading="sample.running" @click="sample.start(undefined)"
          >Open the sample</ActionButton
        >
      </section>
    </div>
    <JobStatus :job="sample" label="Making the sample" quiet />
    <p class="muted">
      For research:
      <button type="button" class="link" @click="openPaperSample">Try the paper’s five</button> strategies on
      the sample, or <button type="button" class="link" @click="importStudy">import a study</button>.
    </p>
  </div>
</template>

<style scoped>
.welcome {
  display: grid;
  gap: 10px;
  max-width: 660px;
  margin: auto;
  padding-bottom: 48px;
}
h2 {
  font-size: 24px;
  font-weight: 600;
  letter-spacing: -0.02em;
}
.lead {
  font-size: 14px;
}
.paths {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 12px;
  margin: 14px 0 6px;
}
section {
  display: flex;
  flex-direction: column;
  align-items: flex-start;
  gap: 6px;
  padding: 20px;
  border: 1px solid var(--border);
  border-radius: 8px;
  background: var(--surface);
}
section > svg {
  margin-bottom: 6px;
  color: var(--accent);
}
h3 {
  font-size: 14px;
}
section p {
  flex: 1;
  margin-bottom: 10px;
}
</style>
