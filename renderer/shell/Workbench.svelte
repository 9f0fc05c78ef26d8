<script lang="ts">
  import type { Ready } from '../../contract/status.ts';
  import CommandsView from '../commands/CommandsView.svelte';
  import FindingsView from '../findings/FindingsView.svelte';
  import OverviewView from '../overview/OverviewView.svelte';
  import ScopeView from '../scope/ScopeView.svelte';
  import SettingsView from '../settings/SettingsView.svelte';
  import SourceView from '../source/SourceView.svelte';
  import Problems from './Problems.svelte';
  import StatusBar from './StatusBar.svelte';
  import TopBar from './TopBar.svelte';
  import ViewFrame from './ViewFrame.svelte';

  const { status }: { status: Ready } = $props();
</script>

<div>
  <TopBar {status} />
  <Problems problems={status.problems} />
  <main>
    <ViewFrame view="overview"><OverviewView {status} /></ViewFrame>
    <ViewFrame view="commands"><CommandsView /></ViewFrame>
    <ViewFrame view="scope"><ScopeView /></ViewFrame>
    <ViewFrame view="findings"><FindingsView /></ViewFrame>
    <ViewFrame view="source"><SourceView /></ViewFrame>
    <ViewFrame view="settings"><SettingsView /></ViewFrame>
  </main>
  <StatusBar {status} />
</div>

<style>
  div {
    display: flex;
    height: 100%;
    flex-direction: column;
  }
  main {
    position: relative;
    flex: 1;
  }
</style>
